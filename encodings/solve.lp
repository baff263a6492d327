% A best plan among those that break no rule.

:- violation(_,_).

:~ cost(N,R,C), level(N,P). [C@P,R]

% Without any cost clingo would list every plan, instead of stopping at the first.
:~ level(_,P). [0@P]
