% The search space: every free robot makes one of the moves that moves.lp does not forbid.

% shortlist(R,A,X): where these facts are given, no other move is looked at.
#defined shortlist/3.

% --- Define

option(R,task,T) :- free(R), task(T,_,_,_), not shortlist(_,_,_).
option(R,A,S) :- free(R), docks(A,K), station(S,K), not shortlist(_,_,_).
option(R,stay,S) :- stands(R,S,_), not shortlist(_,_,_).
option(R,wait,none) :- free(R), not shortlist(_,_,_).
option(R,A,X) :- shortlist(R,A,X).

allowed(R,A,X) :- option(R,A,X), not forbidden(R,A,X,_).

% --- Generate

{ move(R,A,X) : allowed(R,A,X) } = 1 :- free(R).

% --- Display

#show move/3.
