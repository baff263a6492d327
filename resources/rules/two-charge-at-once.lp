% A count over all robots: those that stay on a charger and those already on their way count too.
% The rule only stops newcomers, so a zone that is over its number already does not leave the plant without a plan.

west_charger(S) :- charger(S), zone(S, "Charging west").
newcomer :- sent_to(_, S), west_charger(S).

% At most two robots charge in Charging west at once.
:- newcomer, #count { R : charges(R, S), west_charger(S) } > 2.
