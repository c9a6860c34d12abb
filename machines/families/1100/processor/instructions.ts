// The one instruction table. Columns: f, j and a in octal; SLEUTH II mnemonics; what the a field
// names; microseconds on the 1107 with the operand in the other bank; effect.
// The a field: A, X or R register; G, any control word; N, a channel or switch; "-", nothing.

export const ON_BOTH = `
01    | SA         | A | 4    | Store A
02    | SNA SN     | A | 4    | Store the negative of A
03    | SMA SM     | A | 4    | Store the magnitude of A
04    | SR         | R | 4    | Store R
06    | SX         | X | 4    | Store X
10    | LA         | A | 4    | Load A
11    | LNA LN     | A | 4    | Load A with the negative
12    | LMA LM     | A | 4    | Load A with the magnitude
13    | LNMA       | A | 4    | Load A with the negative of the magnitude
14    | AA         | A | 4    | Add to A
15    | ANA        | A | 4    | Subtract from A
16    | AMA AM     | A | 4    | Add the magnitude to A
17    | ANMA ANM   | A | 4    | Subtract the magnitude from A
20    | AU         | A | 4    | Add to A, with the sum in A+1
21    | ANU        | A | 4    | Subtract from A, with the difference in A+1
22    | BT         | X | 8    | Block transfer of R1 words, from m+x to m+a
23    | LR         | R | 4    | Load R
24    | AX         | X | 4    | Add to X
25    | ANX        | X | 4    | Subtract from X
26    | LXM        | X | 4    | Load the modifier of X
27    | LX         | X | 4    | Load X
30    | MI         | A | 12.7 | Multiply integers, into A and A+1
31    | MSI        | A | 12   | Multiply integers, keeping the low word in A
32    | MF         | A | 13.3 | Multiply fractions, into A and A+1
34    | DI         | A | 31   | Divide the integer in A and A+1: quotient in A, remainder in A+1
35    | DSF        | A | 31   | Divide the fraction in A: quotient in A+1
36    | DF         | A | 31   | Divide the fraction in A and A+1: quotient in A, remainder in A+1
40    | OR         | A | 4    | Logical or with A, into A+1
41    | XOR        | A | 4    | Exclusive or with A, into A+1
42    | AND        | A | 4    | Logical and with A, into A+1
43    | MLU        | A | 4.7  | The operand where R2 has ones and A elsewhere, into A+1
44    | TEP        | A | 6    | Skip if the logical product with A has even parity
45    | TOP        | A | 6    | Skip if the logical product with A has odd parity
47    | TLEM TNGM  | X | 4.7  | Skip if not greater than the modifier of X; step X
50    | TZ         | - | 4    | Skip if zero
51    | TNZ        | - | 4    | Skip if not zero
52    | TE         | A | 4    | Skip if equal to A
53    | TNE        | A | 4    | Skip if not equal to A
54    | TLE TNG    | A | 4    | Skip if less than or equal to A
55    | TG         | A | 4    | Skip if greater than A
56    | TW         | A | 4.7  | Skip if greater than A and not greater than A+1
57    | TNW        | A | 4.7  | Skip if not within A and A+1
60    | TP         | - | 4    | Skip if positive
61    | TN         | - | 4    | Skip if negative
62    | SE         | A | 4    | Search R1 words for one equal to A; skip on a find
63    | SNE        | A | 4    | Search for one not equal to A
64    | SLE SNG    | A | 4    | Search for one less than or equal to A
65    | SG         | A | 4    | Search for one greater than A
66    | SW         | A | 4.7  | Search for one within A and A+1
67    | SNW        | A | 4.7  | Search for one not within A and A+1
70    | JGD        | G | 4    | Jump if the control word is greater than zero; subtract 1 from it
71 00 | MSE        | A | 4    | As SE, under the mask in R2
71 01 | MSNE       | A | 4    | As SNE, under the mask in R2
71 02 | MSLE MSNG  | A | 4    | As SLE, under the mask in R2
71 03 | MSG        | A | 4    | As SG, under the mask in R2
71 04 | MSW        | A | 4.7  | As SW, under the mask in R2
71 05 | MSNW       | A | 4.7  | As SNW, under the mask in R2
72 01 | SLJ        | - | 8    | Store the return address at m, and jump to m+1
72 02 | JPS        | A | 4    | Jump if A is positive; rotate A left one place
72 03 | JNS        | A | 4    | Jump if A is negative; rotate A left one place
72 04 | AH         | A | 4    | Add halves
72 05 | ANH        | A | 4    | Subtract halves
72 06 | AT         | A | 4    | Add thirds
72 07 | ANT        | A | 4    | Subtract thirds
72 10 | EX         | - | 4    | Execute the instruction at m
73 00 | SSC        | A | 4    | Rotate A right
73 01 | DSC        | A | 4    | Rotate A and A+1 right
73 02 | SSL        | A | 4    | Shift A right, filling with zeros
73 03 | DSL        | A | 4    | Shift A and A+1 right, filling with zeros
73 04 | SSA        | A | 4    | Shift A right, filling with the sign
73 05 | DSA        | A | 4    | Shift A and A+1 right, filling with the sign
73 06 | LSC        | A | 6    | Load A and rotate it left until scaled; count in A+1
74 00 | JZ         | A | 4    | Jump if A is zero
74 01 | JNZ        | A | 4    | Jump if A is not zero
74 02 | JP         | A | 4    | Jump if A is positive
74 03 | JN         | A | 4    | Jump if A is negative
74 04 | JK         | N | 4    | Jump if jump switch a is on
74 04 00 | J       | - | 4    | Jump
74 05 | HKJ        | N | 4    | Jump, and stop if a selects a stop switch that is on
74 05 00 | HJ      | - | 4    | Jump and stop
74 06 | NOP        | N | 4    | No operation, though x may be stepped
74 07 | AAIJ       | - | 4    | Allow interrupts and jump
74 10 | JNB        | A | 4    | Jump if the lowest bit of A is 0
74 11 | JB         | A | 4    | Jump if the lowest bit of A is 1
74 12 | JMGI       | X | 4    | Jump if the modifier of X is greater than zero; step X
74 13 | LMJ        | X | 4    | Put the return address in the modifier of X, and jump
74 16 | JC         | - | 4    | Jump on carry
74 17 | JNC        | - | 4    | Jump on no carry
76 00 | FA         | A | 14   | Floating add; residue in A+1
76 01 | FAN        | A | 14   | Floating subtract; residue in A+1
76 02 | FM         | A | 12.7 | Floating multiply, into A and A+1
76 03 | FD         | A | 26   | Floating divide; remainder in A+1
76 04 | LUF        | A | 4.7  | Unpack: characteristic in A, fraction in A+1
76 05 | LCF        | A | 6.7  | Normalise with the characteristic in A, into A+1
76 06 | MCDU       | A | 4    | Magnitude of the difference of characteristics, into A+1
76 07 | CDU        | A | 4    | Difference of characteristics, into A+1`;

export const ON_THE_1107 = `
05    | SZ   | - | 4 | Store zero
72 00 | W    | - | 4 | Wait for an interrupt
72 11 | LL   | - | 4 | Load the lockout register with m
72 12 | ETMJ | - | 4 | Jump; trace mode is not emulated
72 13 | PAIJ | - | 4 | Prevent interrupts and jump
74 14 | JO   | - | 4 | Jump on overflow
74 15 | JNO  | - | 4 | Jump on no overflow
75 00 | LIC  | N | 4 | Load the input control word of channel a, and start input
75 01 | LICM | N | 4 | As LIC, with an interrupt at the end
75 02 | JIC  | N | 4 | Jump if channel a is in input mode
75 03 | DIC  | N | 4 | End input on channel a
75 04 | LOC  | N | 4 | Load the output control word of channel a, and start output
75 05 | LOCM | N | 4 | As LOC, with an interrupt at the end
75 06 | JOC  | N | 4 | Jump if channel a is in output mode
75 07 | DOC  | N | 4 | End output on channel a
75 10 | LFC  | N | 4 | Load the output control word of channel a, and send functions
75 11 | LFCM | N | 4 | As LFC, with an interrupt at the end
75 12 | JFC  | N | 4 | Jump if channel a is in function mode
75 13 | AFC  | N | 4 | Force one function word out on channel a
75 14 | AACI | - | 4 | Allow external interrupts on all channels
75 15 | PACI | - | 4 | Prevent external interrupts on all channels
75 16 | ACI  | N | 4 | Allow external interrupts on channel a
75 17 | PCI  | N | 4 | Prevent external interrupts on channel a`;

export const ON_THE_1100_60 = `
05 -- 00 | SZ   | - | | Store zero
05 -- 01 | SNZ  | - | | Store negative zero
05 -- 02 | SP1  | - | | Store +1
05 -- 03 | SN1  | - | | Store -1
05 -- 04 | SFS  | - | | Store Fieldata spaces
05 -- 05 | SFZ  | - | | Store Fieldata zeros
05 -- 06 | SAS  | - | | Store ASCII spaces
05 -- 07 | SAZ  | - | | Store ASCII zeros
05 -- 10 | INC  | - | | Add 1 in storage; skip if it was or becomes zero
05 -- 11 | DEC  | - | | Subtract 1 in storage; skip if it was or becomes zero
05 -- 12 | INC2 | - | | Add 2 in storage; skip if it was or becomes zero
05 -- 13 | DEC2 | - | | Subtract 2 in storage; skip if it was or becomes zero
05 -- 14 | ENZ  | - | | Make negative zero positive; skip if zero
07 04    | LAQW | A | | Load the quarter word that x picks
07 05    | SAQW | A | | Store into the quarter word that x picks
07 12    | LDJ  | X | | Switch to the D-bank named in X, and jump
07 13    | LIJ  | X | | Switch to the I-bank named in X, and jump
07 14    | LPD  | - | | Load the user designators with m
07 15    | SPD  | - | | Store the user designators
07 17    | LBJ  | X | | Switch the bank that X picks, and jump
46       | LXI  | X | | Load the increment of X
71 06    | MASL | A | | As MSLE, comparing without sign
71 07    | MASG | A | | As MSG, comparing without sign
71 10    | DA   | A | | Double add
71 11    | DAN  | A | | Double subtract
71 12    | DS   | A | | Double store
71 13    | DL   | A | | Double load
71 14    | DLN  | A | | Double load with the negative
71 15    | DLM  | A | | Double load with the magnitude
71 16    | DJZ  | A | | Jump if A and A+1 are zero
71 17    | DTE  | A | | Skip if equal to A and A+1
72 11    | ER   | - | | Executive request number m
72 16    | SRS  | A | | Store the two runs of registers that A describes
72 17    | LRS  | A | | Load the two runs of registers that A describes
73 07    | DLSC | A | | Double load and rotate left until scaled; count in A+2
73 10    | LSSC | A | | Rotate A left
73 11    | LDSC | A | | Rotate A and A+1 left
73 12    | LSSL | A | | Shift A left, filling with zeros
73 13    | LDSL | A | | Shift A and A+1 left, filling with zeros
73 17 00 | TS   | - | | Set the lock at m, waiting while it is set
73 17 01 | TSS  | - | | If the lock at m is clear, set it and skip
73 17 02 | TCS  | - | | If the lock at m is set, clear it and skip
74 14 00 | JO   | - | | Jump on overflow
74 14 01 | JFU  | - | | Jump on floating underflow, and clear it
74 14 02 | JFO  | - | | Jump on floating overflow, and clear it
74 14 03 | JDF  | - | | Jump on divide fault, and clear it
74 15 00 | JNO  | - | | Jump on no overflow
74 15 01 | JNFU | - | | Jump on no floating underflow; clear it
74 15 02 | JNFO | - | | Jump on no floating overflow; clear it
74 15 03 | JNDF | - | | Jump on no divide fault; clear it
76 10    | DFA  | A | | Double floating add
76 11    | DFAN | A | | Double floating subtract
76 12    | DFM  | A | | Double floating multiply
76 13    | DFD  | A | | Double floating divide
76 14    | DFU  | A | | Double unpack: characteristic in A, fraction in A+1 and A+2
76 15    | DLCF | A | | Normalise a double integer with the characteristic in A, into A+1 and A+2
76 16    | FEL  | A | | Load a single floating number as a double one
76 17    | FCL  | A | | Load a double floating number as a single one`;

export const IN_THE_EXTENDED_SET = `
07 00 | ADE  | A | | Add decimal (C2 and H2)
07 01 | DADE | A | | Double add decimal (C2 and H2)
07 02 | SDE  | A | | Subtract decimal (C2 and H2)
07 03 | DSDE | A | | Double subtract decimal (C2 and H2)
07 06 | DEI  | A | | Decimal to integer (C2 and H2)
07 07 | DDEI | A | | Double decimal to integer (C2 and H2)
07 10 | IDE  | A | | Integer to decimal, into A and A+1 (C2 and H2)
07 11 | DIDE | A | | Double integer to decimal, into A to A+2 (C2 and H2)`;
