begin
  comment Fibonacci numbers by recursion, summed through a parameter called by name;
  integer pass, k, wrong;

  integer procedure fibonacci(n);
    value n; integer n;
    fibonacci := if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2);

  integer procedure sum(i, last, term);
    value last; integer i, last, term;
  begin
    integer total;
    total := 0;
    for i := 1 step 1 until last do total := total + term;
    sum := total
  end;

  wrong := 0;
  for pass := 1 step 1 until 50 do
    if sum(k, 20, fibonacci(k)) != 17710 then wrong := wrong + 1;
  if wrong = 0 then outstring(1, "RIGHT\n")
end
