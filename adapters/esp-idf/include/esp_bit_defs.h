/* Single bits. */
#pragma once

#define BIT(n) (1UL << (n))
#define BIT64(n) (1ULL << (n))
#define BIT0 0x01
#define BIT1 0x02
#define BIT2 0x04
#define BIT3 0x08
#define BIT4 0x10
#define BIT5 0x20
#define BIT6 0x40
#define BIT7 0x80
