% The part of the site rules' vocabulary that speaks of the plan; docs/site-rules.md describes all of it.
% Every name in a site rule gets the prefix site_ before clingo sees it, so a rule can reach nothing else.

% robot_name(R,N), task_name(T,N), station_name(S,N), zone_name(Z,N): N stands for the plant's own name.
% uses(P): a site rule mentions predicate P.
#defined robot_name/2. #defined task_name/2. #defined station_name/2. #defined zone_name/2. #defined uses/1.

site_rules.

site_takes(N,M) :- uses(takes), bound(R,task,T), robot_name(R,N), task_name(T,M).

site_charges(N,M) :- uses(charges), bound(R,(charge;stay),S), station(S,charger), robot_name(R,N), station_name(S,M).

site_parks(N,M) :- uses(parks), bound(R,(park;stay),S), station(S,parking), robot_name(R,N), station_name(S,M).

site_waits(N) :- uses(waits), move(R,wait,_), robot_name(R,N).

site_heads_for(N,M) :- uses(heads_for), heads_for(R,S), robot_name(R,N), station_name(S,M).

site_in_zone(N,M) :- uses(in_zone), in_zone(R,Z), robot_name(R,N), zone_name(Z,M).

% sent(R,S): the plan sets R going to S.
sent(R,S) :- uses(sent_to;distance), move(R,task,T), task(T,S,_Drop,_Rank).
sent(R,S) :- uses(sent_to;distance), move(R,(charge;park),S).

site_sent_to(N,M) :- uses(sent_to), sent(R,S), robot_name(R,N), station_name(S,M).

site_distance(N,(D+50)/100) :- uses(distance), sent(R,S), way(R,S,D), robot_name(R,N).
