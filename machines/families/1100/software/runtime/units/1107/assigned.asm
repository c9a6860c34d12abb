. With no executive, no unit is a file on the drum, so UPLAC$ is never called.
          AXR$
$(1)
UFILD$*   LA,U  A0,0
UPLAC$*   J     2,X11
          END
