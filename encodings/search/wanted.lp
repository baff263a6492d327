% Narrows a search among the bids of an auction. A search of all moves never gets these facts.

% wanted(Y): Y is a task or place of the last plan that another robot has bid for.
#defined wanted/1.

% To leave it empty would break off a chain of robots that make room for each other.
:- wanted(Y), not claims(_,Y).
