. To and from double precision, with the operand and the result in A0, or in
. A0 and A1. Fractions are cut, as the 1100/60's instructions cut them.
          AXR$
. From an integer.
$(1)
DFLT$*    LA        A5,A0
          LMA       A0,A0
          LSC       A0,A0
          LA,U      A4,02000+35
          ANA       A4,A1
          J         PACK
. From a real.
DEXT$*    LUF       A4,A0
          LMA       A0,A5
          SSC       A0,36-8
          AA,U      A4,02000-0200
PACK      LA,U      A1,0
          JZ        A0,0,X11
          DSL       A0,11
          SSC       A4,12
          AA        A0,A4
          JP        A5,0,X11
          LNA       A0,A0
          LNA       A1,A1
          J         0,X11
. To a real.
DSNG$*    LMA       A4,A0
          SSL       A4,24
          ANA,U     A4,02000-0200
          JN        A4,ZERO
          TG,U      A4,0400
          J         LARGE
          LMJ       A3,STRIP
          SSA       A0,8
          LCF       A4,A0
          LA        A0,A5
          J         0,X11
. To an integer, towards zero.
DFIX$*    LMA       A4,A0
          SSL       A4,24
          ANA,U     A4,02000
          TLE,U     A4,1
          J         ZERO
          TG,U      A4,36
          J         LONG
          LMJ       A3,STRIP
          LNA       A2,A4
          SSA       A0,35,A2
          J         0,X11
ZERO      LA,U      A0,0
          J         0,X11
. Leaves the first 35 bits of the fraction, with their sign, in A0.
STRIP     LA        A5,A0
          DSC       A0,60
          SSL       A0,1
          JP        A5,0,A3
          OR        A0,(1*/35)
          LA        A0,A1
          J         0,A3
LARGE     LA,U      A0,NOREAL
          J         FAULA$
LONG      LA,U      A0,NOINT
          J         FAULA$
$(0)
NOREAL    'A DOUBLE PRECISION VALUE IS TOO LARGE FOR A REAL'
          +         0
NOINT     'A NUMBER IS TOO LARGE TO BECOME AN INTEGER'
          +         0
          END
