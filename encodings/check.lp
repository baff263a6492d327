% Checks and scores a given plan: instead of ending without an answer, it shows each broken rule by name.

% move(R,A,X): given as facts.
#defined move/3.

option(R,A,X) :- move(R,A,X).

violation(no_move,R) :- free(R), not move(R,_,_).

% One above the level's priority, so that its cost is reported apart from that of site preferences in the same level.
:~ cost(R,_Action,_Target,N,C), level(N,P). [C@P+1,R]
:~ level(_,P). [0@P+1]

#show violation/2.
