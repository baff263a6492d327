% Which schedules are valid. Given the facts of one, it shows each broken rule by name:  clingo FACTS schedule.lp
%
% Robots (R), tasks (T), stations (S) and robot types (Y) are numbers, and I counts a robot's steps from 1.
% Moments (M) are numbers in the order of time. Durations (D) are milliseconds, batteries (B) millionths of a percent.

% --- The plant

% threshold(N,B): battery level N (reserve, critical, busy, resume or charged) lies at B.
% yield_charger: a robot between resume and charged may give up its charger.
#defined threshold/2. #defined yield_charger/0.

% station(S,K): S is of kind K (transfer, charger or parking).
% closed(S): S is closed.
% off_limits(S,Y): a zone limit of 0 keeps type Y from S.
% restricted(X), admits(X,Y): X, which is task(T) or station(S), names robot types, and Y is one of them.
#defined station/2. #defined closed/1. #defined off_limits/2. #defined restricted/1. #defined admits/2.

% task(T,S,S',M): T leads from S to S', and is ready at M.
% future(T): T has not been created yet.
% held(T): T is a robot's job.
#defined task/4. #defined future/1. #defined held/1.

% robot(R,Y,M): R is of type Y, and has finished its job at M.
% at(R,S): it then stands on charger or parking place S.
% charger_in_reach(R): it can then get to a charger.
% out_of_service(R): R is offline, in manual mode or told to stay.
#defined robot/3. #defined at/2. #defined charger_in_reach/1. #defined out_of_service/1.

% --- The supervisor

% pin(T,R): T goes to no other robot than R.
% ban(R,I): R's step I has been rejected, or a site rule forbids it.
% keep_free(R,M,M'): R is sent nowhere from M until M'.
% pinned_move(R): R's first step is a round's pinned move.
% waive(R,N): that move may break a round's soft rule N.
#defined pin/2. #defined ban/2. #defined keep_free/3. #defined pinned_move/1. #defined waive/2.

% --- The schedule

% step(R,I,A,X): R's step I is action A (task, charge or park) with target X.
% times(R,I,M,M',M''): it sets off at M, arrives at M' and ends at M''.
% lasts(R,I,D,D'): that gives it D to arrive, and D' from then on.
% battery(R,I,B): R has B at the end of step I, or before its first step if I is 0.
#defined step/4. #defined times/5. #defined lasts/4. #defined battery/3.

% --- The estimate. Where no route leads, the fact is missing.

% way(R,I,D,B): the way to the pick-up, charger or parking place takes D and B.
% work(R,I,D,B,B'): the pick, the loaded way and the drop take D and B; the way on to a charger takes B'.
% gain(R,I,B): charging from arrival to end gives B.
#defined way/4. #defined work/5. #defined gain/3.

% --- Define

% Sums of rounded batteries may be off by this much.
#const rounding = 3.

docks(charge,charger; park,parking).

% involves(R,I,S): step I brings R to S. heads_for(R,I,S): it goes there first.
heads_for(R,I,S) :- step(R,I,task,T), task(T,S,_Drop,_Ready).
heads_for(R,I,S) :- step(R,I,A,S), docks(A,_).
involves(R,I,S) :- heads_for(R,I,S).
involves(R,I,S) :- step(R,I,task,T), task(T,_Pickup,S,_Ready).

% stands(R,I,S): R stands on S after step I.
stands(R,0,S) :- at(R,S).
stands(R,I,S) :- step(R,I,A,S), docks(A,_).

% leaves(R,I,K): step I takes R away from a station of kind K. charges_on(R,I): it charges on where it stands.
charges_on(R,I) :- step(R,I,charge,S), stands(R,I-1,S).
leaves(R,I,K) :- step(R,I,_,_), stands(R,I-1,S), station(S,K), not charges_on(R,I).

% free_at(R,I,M): R has finished step I at M.
free_at(R,0,M) :- robot(R,_Type,M).
free_at(R,I,M) :- times(R,I,_Start,_Arrive,M).

% below(R,I,N): R starts step I below threshold N.
below(R,I,N) :- step(R,I,_,_), battery(R,I-1,B), threshold(N,Limit), B < Limit.

% has_charger(R): some open charger admits R.
charges_type(Y) :- robot(_,Y,_), station(S,charger), not closed(S), not restricted(station(S)).
charges_type(Y) :- station(S,charger), not closed(S), admits(station(S),Y).
has_charger(R) :- robot(R,Y,_), charges_type(Y).

% A pinned move is judged as a round judges it.
by_round(R,1) :- pinned_move(R).
waived(R,1,N) :- pinned_move(R), waive(R,N).

% has(R,I,S,M,M'): S is R's from its arrival at M until its next step starts at M'.
comes(R,0,#inf) :- at(R,_).
comes(R,I,M) :- times(R,I,_Start,M,_End).
has(R,I,S,M,M') :- stands(R,I,S), comes(R,I,M), times(R,I+1,M',_,_).
has(R,I,S,M,#sup) :- stands(R,I,S), comes(R,I,M), not step(R,I+1,_,_).

% --- Test. violation(N,R,I): R's step I breaks the rule named N.

% Only a robot in service gets steps, and only for targets that are there to be had.
violation(out_of_service,R,I) :- step(R,I,_,_), out_of_service(R).
violation(not_created,R,I) :- step(R,I,task,T), future(T).
violation(held,R,I) :- step(R,I,task,T), held(T).
violation(twice,R,I) :- step(R,I,task,T), step(R',I',task,T), (R',I') < (R,I).
violation(closed,R,I) :- involves(R,I,S), closed(S).
violation(not_a_charger,R,I) :- step(R,I,charge,S), not station(S,charger).
violation(not_a_parking_place,R,I) :- step(R,I,park,S), not station(S,parking).

% The task and every station on the way admit the robot's type.
violation(robot_type,R,I) :- step(R,I,task,T), restricted(task(T)), robot(R,Y,_), not admits(task(T),Y).
violation(robot_type,R,I) :- involves(R,I,S), restricted(station(S)), robot(R,Y,_), not admits(station(S),Y).
violation(zone_limit,R,I) :- heads_for(R,I,S), robot(R,Y,_), off_limits(S,Y), not charges_on(R,I).

% The supervisor's word holds.
violation(pinned,R,I) :- step(R,I,task,T), pin(T,_), not pin(T,R).
violation(banned,R,I) :- ban(R,I), not by_round(R,I), not charges_on(R,I).
violation(kept_free,R,I) :-
    times(R,I,Start,_,End), keep_free(R,From,To), Start < To, End > From, not charges_on(R,I).

% A route leads there, and the step has the time that it takes. No pick starts before its task is ready.
violation(no_route,R,I) :- step(R,I,_,_), not way(R,I,_,_).
violation(no_route,R,I) :- step(R,I,task,_), not work(R,I,_,_,_).
violation(overlap,R,I) :- times(R,I,Start,_,_), free_at(R,I-1,Free), Start < Free.
violation(too_fast,R,I) :- lasts(R,I,D,_), way(R,I,Needed,_), D < Needed.
violation(too_fast,R,I) :- lasts(R,I,_,D), work(R,I,Needed,_,_), D < Needed.
violation(too_fast,R,I) :- lasts(R,I,_,D), D < 0.
violation(early,R,I) :- step(R,I,task,T), task(T,_,_,Ready), times(R,I,_,Arrive,_), Arrive < Ready.

% A robot starts a task at the busy level or above; if it has no charger to go to, at the critical level.
violation(too_empty,R,I) :- step(R,I,task,_), below(R,I,busy), has_charger(R), not by_round(R,I).
violation(too_empty,R,I) :- step(R,I,task,_), below(R,I,critical), not waived(R,I,below_critical).
violation(charge_first,R,1) :- step(R,1,park,_), below(R,1,critical), charger_in_reach(R), not by_round(R,1).

% A robot that runs flat blocks an aisle: a task must leave it its reserve, and a place must be within reach.
violation(below_reserve,R,I) :-
    battery(R,I-1,B), way(R,I,_,Empty), work(R,I,_,Loaded,Home), threshold(reserve,Reserve),
    B - Empty - Loaded - Home + rounding < Reserve.
violation(out_of_reach,R,I) :- step(R,I,A,_), docks(A,_), battery(R,I-1,B), way(R,I,_,Empty), B + rounding < Empty.

% It leaves a charger only once the stop was worth it, and to park only when it is full or may yield.
violation(leaves_charger,R,I) :- leaves(R,I,charger), below(R,I,resume), not waived(R,I,below_resume).
violation(leaves_charger,R,I) :-
    leaves(R,I,charger), step(R,I,park,_), below(R,I,charged), not yield_charger, not waived(R,I,below_charged).

% No step from charger to charger, or from parking place to parking place.
violation(same_kind,R,I) :- leaves(R,I,K), docks(A,K), step(R,I,A,_), not waived(R,I,same_kind).

% The forecast of the battery is no better than the estimate.
change(R,I,-Empty-Loaded) :- way(R,I,_,Empty), work(R,I,_,Loaded,_).
change(R,I,Gain-Empty) :- way(R,I,_,Empty), gain(R,I,Gain).
change(R,I,-Empty) :- way(R,I,_,Empty), step(R,I,park,_).
violation(wrong_battery,R,I) :- battery(R,I-1,B), change(R,I,C), battery(R,I,B'), B' > B + C + rounding.

% A charger or parking place has one robot at a time. The one that comes later is at fault.
violation(occupied,R,I) :-
    has(R,I,S,From,To), has(R',_,S,From',To'), R != R', (From',R') < (From,R), From < To', From' < To, I > 0.

% --- Display

#show violation/3.
