% Looks for prices on tasks and places at which every robot likes its move in a given plan best.
%
% All prices start at nothing. In each turn, a robot that would rather have another target bids that target up until
% it no longer would. If the bidding ends, and only targets of the plan have a price, the auction is settled.
% Otherwise the winning bids show where a better plan may lie.

#include <incmode>.

% The most turns that are played.
#const turns = 8.

% offer(R,A,X,Y,C): see offers.lp. last(R,A,X): a move of the plan.
#defined offer/5. #defined last/3.

% has(R,Y,C): the plan gives Y to R, at cost C.
has(R,Y,C) :- last(R,A,X), offer(R,A,X,Y,C).

% worth(Y,W,t): after turn t, Y has the price W. raised(Y,W,t): that price is new.
worth(Y,(0,0,0,0,0),0) :- offer(_,_,_,Y,_).
raised(Y,(0,0,0,0,0),0) :- has(_,Y,_).

#show.

#program step(t).

% pays(R,P,t): R's own target has a new price, and with it R's move comes to P.
pays(R,(C1+W1,C2+W2,C3+W3,C4+W4,C5+W5),t) :- raised(Y,(W1,W2,W3,W4,W5),t-1), has(R,Y,(C1,C2,C3,C4,C5)).

% top(Y,B,t): B is the highest bid for Y, together with its move. A robot bids what it would save by that move.
top(Y,B,t) :- worth(Y,W,t-1),
    B = #max { (Saving,move(R,A,X)) : offer(R,A,X,Y,(C1,C2,C3,C4,C5)), pays(R,(P1,P2,P3,P4,P5),t),
                                      Saving = (P1-C1,P2-C2,P3-C3,P4-C4,P5-C5), Saving > W }.

raised(Y,W,t) :- top(Y,(W,_),t).
worth(Y,W,t) :- raised(Y,W,t).
worth(Y,W,t) :- worth(Y,W,t-1), not raised(Y,_,t).

over(t) :- not raised(_,_,t).
over(t) :- t = turns.

#show unsettled : raised(Y,_,t), not has(_,Y,_).
#show unsettled : raised(_,_,t), over(t).

% Where to search next: the moves whose bids led in some turn, those that lead at the end, and the facts for wanted.lp.
#show led(R,A,X) : top(_,(_,move(R,A,X)),t).
#show leads(R,A,X) : over(t), worth(Y,W,t), top(Y,(W,move(R,A,X)),_).
#show wanted(Y) : raised(Y,_,t), has(_,Y,_).

% The facts for prices.lp.
#show price(Y,W) : over(t), worth(Y,W,t), W != (0,0,0,0,0).
#show rebate(R,(C1+W1,C2+W2,C3+W3,C4+W4,C5+W5)) : over(t), has(R,Y,(C1,C2,C3,C4,C5)), worth(Y,(W1,W2,W3,W4,W5),t).

#program check(t).

% clingo plays turns until it has an answer.
#external query(t).
#defined over/1.
:- query(t), not over(t).
