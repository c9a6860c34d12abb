. The single-precision functions work in fixed point, with eight bits more
. than a real has, and round once at the end. So they are the same on both
. machines, and a result that a real can hold comes out exactly.
.
. A kernel is called by LMJ A3. Its operand and its result are a signed
. fraction in A0, times two to the power in A4. It keeps X11.
          AXR$
. Unpacks the first argument.
$(1)
KARG$*    LA        A0,*0,X11
. Unpacks the real in A0, and normalises it. Zero gets the lowest exponent.
KOPEN$*   LUF       A4,A0
          LSC       A0,A5
          ANA       A4,A1
          ANA,U     A4,0200-8
          J         0,A3
. Rounds to a real in A0. If it is too large, the run ends with the text whose
. address is in R3.
KPACK$*   JZ        A0,ZERO
          LSC       A1,A0
          ANA       A4,A2
          AA,U      A4,0200
          JN        A4,ZERO
          LMA       A1,A1
          AA,U      A1,0200
          SSL       A1,8
          TG,U      A4,0377
          J         TOP
JOIN      LCF       A4,A1
          JP        A0,$+2
          LNA       A5,A5
          LA        A0,A5
          J         0,A3
TOP       LA        A2,A1              . rounding may have carried
          SSL       A2,27
          AA        A2,A4
          TLE,U     A2,0400
          J         JOIN
          LA        A0,R3
          J         FAULA$
ZERO      LA,U      A0,0
          J         0,A3
          END
