% Which moves a robot may make.
%
% option(R,A,X): a move to be judged. choose.lp offers all of them, and check.lp those of one plan.
% move(R,A,X): a move of the plan.

% --- Define

% free(R): R gets a move in this round.
free(R) :- robot(R,_Type,_Battery), not mode(R,_), not job(R,_,_).

% below(R,N): R's battery is below threshold N.
below(R,N) :- robot(R,_Type,B), threshold(N,Limit), B < Limit.

% stands(R,S,K): the free robot R stands on S, of kind K. On a closed station it counts as out in the field.
stands(R,S,K) :- at(R,S), free(R), station(S,K), not closed(S).

% holds(R,A,X): R is not free, and keeps its job's target or else the station that it stands on.
holds(R,A,X) :- job(R,A,X).
holds(R,stay,S) :- at(R,S), mode(R,_), not job(R,_,_).

% docks(A,K): action A leads to a station of kind K.
docks(charge,charger; park,parking).

% involves(R,A,X,S): the move brings R to station S.
involves(R,task,T,S) :- option(R,task,T), task(T,S,_Drop,_Rank).
involves(R,task,T,S) :- option(R,task,T), task(T,_Pickup,S,_Rank).
involves(R,A,S,S) :- option(R,A,S), docks(A,_).

% bound(R,A,X): R's move, or what it holds. Only limits and site rules ask.
#defined site_rules/0.
zones_matter :- limit(_,_,_).
zones_matter :- site_rules.
bound(R,A,X) :- zones_matter, move(R,A,X).
bound(R,A,X) :- zones_matter, holds(R,A,X).

% heads_for(R,S), in_zone(R,Z): where that leads R, or keeps it. A task's station is its pick-up.
heads_for(R,S) :- bound(R,task,T), task(T,S,_Drop,_Rank).
heads_for(R,S) :- bound(R,(charge;park;stay),S).
in_zone(R,Z) :- heads_for(R,S), zone(S,Z).

% --- Hard rules. breaks(R,A,X,N): the move breaks the rule named N.

% Only a free robot is moved, and one that is still finishing a task only to its next.
breaks(R,A,X,not_automatic) :- option(R,A,X), mode(R,_).
breaks(R,A,X,has_job) :- option(R,A,X), job(R,_,_).
breaks(R,A,S,finishing) :- finishing(R,_), docks(A,_), option(R,A,S).

% The target is there to be had.
breaks(R,task,T,not_created) :- future(T), option(R,task,T).
breaks(R,task,T,held) :- holds(_,task,T), option(R,task,T).
breaks(R,A,S,held) :- holds(_,(charge;stay),S), docks(A,_), option(R,A,S).
breaks(R,A,X,closed) :- closed(S), involves(R,A,X,S).
breaks(R,A,S,wrong_kind) :- docks(A,K), option(R,A,S), not station(S,K).

% The task and every station on the way admit the robot's type.
breaks(R,task,T,robot_type) :- restricted(task(T)), option(R,task,T), robot(R,Y,_Battery), not admits(task(T),Y).
breaks(R,A,X,robot_type) :- restricted(station(S)), involves(R,A,X,S), robot(R,Y,_Battery), not admits(station(S),Y).

% A route leads there. needs(R,A,X,D): the move takes D of R's battery.
needs(R,task,T,D+E) :- option(R,task,T), task(T,S,_Drop,_Rank), way(R,S,D), robot(R,Y,_Battery), onward(T,Y,E).
needs(R,A,S,D) :- docks(A,_), option(R,A,S), way(R,S,D).
breaks(R,A,X,no_route) :- option(R,A,X), A != stay, A != wait, not needs(R,A,X,_).

% A robot that runs flat blocks an aisle: a task must leave it its reserve, and a place must be within reach.
breaks(R,task,T,below_reserve) :- needs(R,task,T,D), range(R,Range,_Reach), D > Range.
breaks(R,A,S,out_of_reach) :- needs(R,A,S,D), docks(A,_), range(R,_Range,Reach), D > Reach.

% A robot stays only where it stands, and waits only in the field.
breaks(R,stay,S,not_standing) :- option(R,stay,S), not stands(R,S,_).
breaks(R,wait,X,standing) :- option(R,wait,X), stands(R,_,_).

breaks(R,A,X,banned) :- ban(R,A,X), option(R,A,X), not pin(R,A,X).

% --- Soft rules, which a supervisor may waive for a pinned move

soft(below_critical; below_resume; below_charged; same_kind).

% A nearly empty robot takes no task.
breaks(R,task,T,below_critical) :- below(R,critical), option(R,task,T).

% A robot leaves its charger only once the stop was worth it, and to park only when it is full or may yield.
breaks(R,A,X,below_resume) :- stands(R,_,charger), below(R,resume), A = (task;park), option(R,A,X).
breaks(R,park,S,below_charged) :- stands(R,_,charger), below(R,charged), not yield_charger, option(R,park,S).

% No move from charger to charger, or from parking place to parking place.
breaks(R,A,S,same_kind) :- stands(R,_,K), docks(A,K), option(R,A,S).

waived(R,A,X,N) :- pin(R,A,X), waive(R,N), soft(N).

% --- Test. violation(N,W): the plan breaks the rule named N at W, which is a robot unless said otherwise.

% forbidden(R,A,X,N): the move breaks rule N, and no waiver excuses it.
forbidden(R,A,X,N) :- breaks(R,A,X,N), not waived(R,A,X,N).
forbidden(R,A,X,not_pinned) :- pin(R,_,_), option(R,A,X), not pin(R,A,X).
violation(N,R) :- forbidden(R,A,X,N), move(R,A,X).
