begin
  comment A table of factorials. Change last, and run it again;
  integer n, last;

  integer procedure factorial(k);
    value k; integer k;
    factorial := if k = 0 then 1 else k * factorial(k - 1);

  last := 12;
  outstring(1, "N and its factorial\n");
  for n := 1 step 1 until last do
  begin
    outinteger(1, n);
    outinteger(1, factorial(n));
    newline(1)
  end
end
