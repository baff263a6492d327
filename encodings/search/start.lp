% Where a search begins. This changes the order in which clingo tries moves, and nothing else. Needs --heuristic=Domain.

% last(R,A,X): a move of the plan that the search is to improve on.
#defined last/3.

% That plan is tried first, so the search never ends with a worse one.
#heuristic move(R,A,X) : last(R,A,X). [1,sign]
#heuristic move(R,A,X) : last(R,A,X). [100,init]

% Without one: first the moves that gain most in the earliest level, and among those the shortest.
#heuristic move(R,A,X) : not last(_,_,_), cost(R,A,X,N,C), C < 0, level(N,P). [50*P-C@P,true]
#heuristic move(R,A,X) : not last(_,_,_), cost(R,A,X,_,C), C > 0. [-C/100,init]
