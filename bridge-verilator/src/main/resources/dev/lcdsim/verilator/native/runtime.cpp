// The part of the bridge that is the same for every design, as one translation unit.
#include "entry.cpp"
#include "host.cpp"
#include "session.cpp"
