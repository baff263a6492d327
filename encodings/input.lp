% The facts that describe one round. Robots (R), tasks (T), stations (S), robot types (Y), zones (Z) and limits (L)
% are numbers. Ways are centimetres. Batteries are thousandths of a percent, rounded so that their order is kept.
%
%   a best plan:        clingo FACTS input.lp moves.lp limits.lp levels.lp choose.lp solve.lp
%   check a plan:       clingo FACTS input.lp moves.lp limits.lp levels.lp check.lp
%   why is there none:  clingo FACTS input.lp moves.lp limits.lp choose.lp diagnose.lp

% --- Settings

% policy(P): joint or sequential.
% threshold(N,B): battery level N (critical, busy, resume, idle or charged) lies at B.
% yield_charger: a robot between resume and charged may give up its charger.
#defined policy/1. #defined threshold/2. #defined yield_charger/0.

% --- Robots

% robot(R,Y,B): robot R is of type Y and has battery B.
% range(R,D,E): R can drive D until it is down to the reserve, and E until it is empty.
% mode(R,M): R is manual or offline.
% job(R,A,X): R is under way with action A (task or charge) to X.
% at(R,S): R stands on charger or parking place S.
% need_rank(R,N): if R has a need, it weighs N.
#defined robot/3. #defined range/3. #defined mode/2. #defined job/3. #defined at/2. #defined need_rank/2.

% in_slot(R): one of R's charging slots is running.
% slot_served(R): that slot has already filled R.
% topped_up(R): R has just left a charger full.
% trip(R,S): R is on its way to charger or parking place S.
% finishing(R,D): R is about to finish a task, and the wait for it counts like a way of D.
% turning(R,D): R is on its way to a charger, and turning it back for a task counts like a way of D.
#defined turning/2.
#defined in_slot/1. #defined slot_served/1. #defined topped_up/1. #defined trip/2. #defined finishing/2.

% --- Tasks and stations

% task(T,S,S',N): task T leads from S to S', and weighs N if it is open.
% future(T): T has not been created yet, or is neither ready nor pinned.
% station(S,K): S is of kind K (transfer, charger or parking).
% closed(S): S is closed.
% zone(S,Z): S lies in zone Z.
% limit(L,Z,M): limit L allows M robots in zone Z.
#defined task/4. #defined future/1. #defined station/2. #defined closed/1. #defined zone/2. #defined limit/3.

% restricted(X): X, which is task(T), station(S) or limit(L), names robot types.
% admits(X,Y): Y is one of them.
#defined restricted/1. #defined admits/2.

% --- Ways. Where no route leads, the fact is missing.

% way(R,S,D): R has D to drive to S.
% onward(T,Y,D): type Y has D to drive from T's pick-up to its drop and on to a charger; 0 if driving uses no battery.
#defined way/3. #defined onward/3.

% --- The supervisor. A move is an action A (task, charge, park, stay or wait) and a target X (none for wait).

% pin(R,A,X): R must make this move.
% waive(R,N): R's pinned move may break the soft rule N.
% ban(R,A,X): R must not make this move, unless it is pinned.
#defined pin/3. #defined waive/2. #defined ban/3.
