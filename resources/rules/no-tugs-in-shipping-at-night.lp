% A rule that depends on the site's time of day, on robot types and on both ends of a task.

night :- clock(Hour, _), Hour >= 22.
night :- clock(Hour, _), Hour < 6.

touches_shipping(T) :- pickup(T, S), zone(S, "Shipping").
touches_shipping(T) :- drop(T, S), zone(S, "Shipping").

% From 22:00 to 06:00 no tug is given a task in Shipping.
:- night, takes(R, T), free(R), type(R, "tug"), touches_shipping(T).
