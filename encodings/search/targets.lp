% target(R,A,X,Y): the move takes Y, which is then lost to the others. A robot that waits takes only its own spot.
target(R,task,T,task(T)) :- allowed(R,task,T).
target(R,A,S,station(S)) :- allowed(R,A,S), A != task, A != wait.
target(R,wait,none,spot(R)) :- allowed(R,wait,none).
