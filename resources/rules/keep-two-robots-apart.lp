% A rule that couples two robots: Z01 and Z02 pull long trailers, and cannot pass each other.

long("Z01"; "Z02").

% Z01 and Z02 are not sent into the same zone.
:- long(A), long(B), A != B, sent_to(A, S), zone(S, Z), in_zone(B, Z).
