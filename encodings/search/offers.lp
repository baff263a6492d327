% Lists the allowed moves with their costs, for auction.lp.

% in_level(R,A,X,P,C): the move costs C in the level of priority P.
in_level(R,A,X,P,C) :- cost(R,A,X,N,C), level(N,P).

% offer(R,A,X,Y,C): the move takes Y and costs C. C is an amount: a tuple of the five levels, which compares as plans do.
#show offer(R,A,X,Y,(C1,C2,C3,C4,C5)) :
    target(R,A,X,Y),
    C1 = #sum { C : in_level(R,A,X,500,C) },
    C2 = #sum { C : in_level(R,A,X,400,C) },
    C3 = #sum { C : in_level(R,A,X,300,C) },
    C4 = #sum { C : in_level(R,A,X,200,C) },
    C5 = #sum { C : in_level(R,A,X,100,C) }.
