% A rule that couples two robots: T01 and T02 pull long trailers, and cannot pass each other.

long("T01"; "T02").

% T01 and T02 are not sent into the same zone.
:- long(A), long(B), A != B, sent_to(A, S), zone(S, Z), in_zone(B, Z).
