. EXEC I's date and time. The machine has no day clock, so the day is always the
. same, and begins at 09:00. LMJ 1,TIME$ gives the milliseconds from midnight in
. A0. It reads R0, which falls from zero unless the program sets it.
          AXR$
$(1)
TIME$*    LNA   A0,R0
          MI,U  A0,1000
          DI,U  A0,1024
          AA    A0,(9*3600*1000)
          J     0,1
DATE$*    '060164'
FDAT$*    'JUN 01'
FDAT2$*   ', 1964'
          END
