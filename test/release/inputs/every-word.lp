% Uses every predicate and priority of the vocabulary.
known(R) :- robot(R), free(R), type(R, _), battery(R, _).
resting(R) :- needs_charge(R), stands_on(R, _).
place(S) :- station(S), not charger(S), not parking(S), zone(S, _).
pressing(T) :- task(T), pickup(T, _), drop(T, _), priority(T, N), age(T, Seconds), clock(7, _), N > 1, Seconds > 60.

% R1 leaves pressing tasks to others.
:- takes("R1", T), pressing(T), known("R1").

:~ charges(R, _), resting(R). [1@first, R]
:~ parks(R, _), resting(R). [1@need, R]
:~ heads_for(R, S), place(S), resting(R). [1@served, R]
:~ in_zone(R, "Süd"), resting(R). [1@placed, R]
:~ sent_to("搬送-4", "S1"). [500@distance]
:~ distance(R, Metres), Metres > 900. [1@other_distance, R]
:~ waits(R), resting(R). [1@before(served), R]
:~ waits(R), resting(R). [1@after(served), R]
:~ waits(R), resting(R). [1@7, R]
:~ waits(R), resting(R). [1@last, R]
