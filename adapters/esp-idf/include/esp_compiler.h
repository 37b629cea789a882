/* Branch hints, which change no result. */
#pragma once

#define likely(condition) (condition)
#define unlikely(condition) (condition)
