% Where no plan keeps every rule: one that breaks as few zone limits and site rules as can be, which names the culprits.

:- violation(shared,_).

:~ violation(N,W). [1@1000,N,W]
:~ #true. [0@1000]
