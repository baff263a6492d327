% A best plan among those that break no rule.

:- violation(_,_).

:~ move(R,A,X), cost(R,A,X,N,C), level(N,P). [C@P,R,A,X]

% Without any cost clingo would list every plan, instead of stopping at the first.
:~ level(_,P). [0@P]
