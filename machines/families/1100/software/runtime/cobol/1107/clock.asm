. QCLOK$(date, milliseconds), which this machine cannot tell.
          AXR$
$(1)
QCLOK$*   LA,U  A0,CAUSE
          J     FAULA$
CAUSE     'THE 1107 DOES NOT KNOW THE DATE OR THE TIME OF DAY'
          +     0
          END
