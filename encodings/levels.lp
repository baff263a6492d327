% Which plan is best. Plans are compared level by level, and a later level only breaks ties.

% level(N,P): level N has priority P; the highest comes first. The gaps are for the preferences of site rules.
level(need,500; served,400; urgent_distance,300; placed,200; other_distance,100) :- policy(joint).
level(served,500; task_distance,400; need,300; placed,200; station_distance,100) :- policy(sequential).

% --- Define

% need(R,N): why the free robot R should charge.
need(R,critical) :- below(R,critical), free(R), not finishing(R,_).
need(R,busy) :- below(R,busy), not below(R,critical), free(R), not finishing(R,_).
need(R,slot) :- in_slot(R), not slot_served(R), below(R,charged), not below(R,busy), free(R), not finishing(R,_).

% ends_on(R,A,S,K): the move sends R to a station of kind K, or keeps it on one.
ends_on(R,A,S,K) :- docks(A,K), option(R,A,S).
ends_on(R,stay,S,K) :- stands(R,S,K), option(R,stay,S).

% full(R): R has no use for a charger.
full(R) :- free(R), not below(R,charged).
full(R) :- topped_up(R).

% yields(R): R would leave its charger before it is full.
yields(R) :- stands(R,_,charger), below(R,charged).

% --- Optimize. cost(R,A,X,N,C): the move costs C in level N. What is wanted has a negative cost.

% need: the robots that need a charger most get one.
cost(R,A,S,need,-N) :- ends_on(R,A,S,charger), need(R,_), need_rank(R,N).

% served: the tasks that come first in the task order are given out.
cost(R,task,T,served,-N) :- option(R,task,T), task(T,_Pickup,_Drop,N).

% placed: idle robots get out of the aisles, the emptier onto chargers and the full onto parking places.
cost(R,A,S,placed,-3) :- ends_on(R,A,S,charger), below(R,idle), not full(R).
cost(R,A,S,placed,-2) :- ends_on(R,A,S,charger), not below(R,idle), not full(R).
cost(R,A,S,placed,-1) :- ends_on(R,A,S,charger), full(R).
cost(R,A,S,placed,-2) :- ends_on(R,A,S,parking), not yields(R).
% A robot keeps to the place that it is heading for, unless an earlier level wants it elsewhere.
cost(R,A,S,placed,-10) :- trip(R,S), docks(A,_), option(R,A,S).

% to_task(R,T,D), to_place(R,A,S,D): the way that R drives empty.
to_task(R,T,D) :- option(R,task,T), task(T,S,_Drop,_Rank), way(R,S,D), not finishing(R,_), not turning(R,_).
to_task(R,T,D+Extra) :- turning(R,Extra), option(R,task,T), task(T,S,_Drop,_Rank), way(R,S,D).
to_task(R,T,D+Delay) :- finishing(R,Delay), option(R,task,T), task(T,S,_Drop,_Rank), way(R,S,D).
to_place(R,A,S,D) :- docks(A,_), option(R,A,S), way(R,S,D).

% task_distance and station_distance: the ways to pick-ups are short, and so are those to places.
cost(R,task,T,task_distance,D) :- policy(sequential), to_task(R,T,D).
cost(R,A,S,station_distance,D) :- policy(sequential), to_place(R,A,S,D).

% urgent_distance: the ways that somebody waits for are short: to pick-ups, and to chargers with a need.
cost(R,task,T,urgent_distance,D) :- policy(joint), to_task(R,T,D).
cost(R,charge,S,urgent_distance,D) :- policy(joint), to_place(R,charge,S,D), need(R,_).

% other_distance: so are the rest.
cost(R,charge,S,other_distance,D) :- policy(joint), to_place(R,charge,S,D), not need(R,_).
cost(R,park,S,other_distance,D) :- policy(joint), to_place(R,park,S,D).
