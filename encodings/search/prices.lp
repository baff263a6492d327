% Moves cost from one place to another, so that clingo sees early which moves lead to nothing better.
%
% Each amount is added once and taken off once. So every plan costs exactly what it did, whatever the amounts are.
% With those of a settled auction, its plan's moves weigh nothing and no move weighs less, so the proof is short.

% price(Y,W): who takes the task or place Y pays W. rebate(R,W): each of R's moves is W cheaper.
#defined price/2. #defined rebate/2.

% part(W,P,C): the amount W has C in the level of priority P. Parts that could overflow clingo's integers are left out.
amount(W) :- price(_,W).
amount(W) :- rebate(_,W).
part(W,P,C) :- amount(W), W = (C1,C2,C3,C4,C5), (P,C) = (500,C1; 400,C2; 300,C3; 200,C4; 100,C5),
               C != 0, -(2**28) < C, C < 2**28.

% A price is paid by the move, and comes back because its target is taken. No target is taken twice.
taken(Y) :- move(R,A,X), target(R,A,X,Y), price(Y,_).
:~ move(R,A,X), target(R,A,X,Y), price(Y,W), part(W,P,C). [C@P,price,R,A,X]
:~ taken(Y), price(Y,W), part(W,P,C). [-C@P,price,Y]

% A rebate goes to the move, and is charged to the robot. Every free robot makes one move.
:~ move(R,A,X), rebate(R,W), part(W,P,C). [-C@P,rebate,R,A,X]
:~ free(R), rebate(R,W), part(W,P,C). [C@P,rebate,R]
