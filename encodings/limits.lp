% What the moves of a plan may not do together.

% --- Define

% applies(L,R): limit L counts robots of R's type.
applies(L,R) :- limit(L,_,_), robot(R,_Type,_Battery), not restricted(limit(L)).
applies(L,R) :- admits(limit(L),Y), robot(R,Y,_Battery).

% held(L,N), standing(L,N): L counts N robots that are not free, and N free ones that stand in its zone.
held(L,N) :- limit(L,Z,_), N = #count { R : holds(R,task,T), task(T,S,_Drop,_Rank), zone(S,Z), applies(L,R) ;
                                        R : holds(R,(charge;stay),S), zone(S,Z), applies(L,R) }.
standing(L,N) :- limit(L,Z,_), N = #count { R : stands(R,S,_), zone(S,Z), applies(L,R) }.

% room(L,N): L admits N free robots: what the held ones leave over, but never fewer than stand there already.
room(L,Max-Held) :- limit(L,_,Max), held(L,Held), standing(L,Standing), Max-Held >= Standing.
room(L,Standing) :- limit(L,_,Max), held(L,Held), standing(L,Standing), Max-Held < Standing.

% --- Test

% No task or place goes to two robots. One that a robot leaves may go to another.
claims(R,task(T)) :- move(R,task,T).
claims(R,station(S)) :- move(R,(charge;park;stay),S).
violation(shared,X) :- claims(_,X), #count { R : claims(R,X) } > 1.

% No zone gets more robots than its limits have room for.
violation(zone_limit,L) :- limit(L,Z,_), room(L,N), #count { R : in_zone(R,Z), free(R), applies(L,R) } > N.
