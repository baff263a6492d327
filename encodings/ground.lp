% Site rules over a list of allowed moves, to be grounded and not solved. The guided engine reads the ground program,
% and adds by itself that a robot makes one move and what limits.lp says.

#defined shortlist/3. #defined option/3.

{ move(R,A,X) } :- shortlist(R,A,X).

#show move/3.
#show violation/2.
