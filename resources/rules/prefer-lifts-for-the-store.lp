% Preferences never leave a task waiting unless their priority says so. These two only shape who goes where.

% A tug is slow between the racks: for a pick-up in the Store it counts as 40 m further away than it is.
:~ takes(R, T), free(R), type(R, "tug"), pickup(T, S), zone(S, "Store"). [40@distance, R]

% Once every robot has a place, lifts would rather not charge in the east.
:~ sent_to(R, S), type(R, "lift"), charger(S), zone(S, "Charging east"). [1@after(placed), R]
