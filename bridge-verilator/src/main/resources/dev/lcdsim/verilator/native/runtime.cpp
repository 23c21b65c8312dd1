// The part of the bridge that is the same for every design, as one translation unit.
#include "channel.cpp"
#include "ending.cpp"
#include "hooks.cpp"
#include "main.cpp"
#include "session.cpp"
