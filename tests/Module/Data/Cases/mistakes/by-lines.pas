uses sysutils;
var line, states: ansistring;
    cases, n, k, i, answer, best, cost, run: longint;
begin
  readln(cases);
  while cases > 0 do begin
    readln(line); // blank line
    readln(line);
    n := strtoint(copy(line, 1, pos(' ', line) - 1));
    k := strtoint(copy(line, pos(' ', line) + 1, 9));
    readln(states);
    while (length(states) < n) and not eof do begin readln(line); states := states + line end; // more states
    answer := 0; best := maxlongint; cost := 0; run := 0;
    for i := 1 to n do begin
      if states[i] = '*' then begin cost := 0; run := 0; continue end;
      inc(cost, ord(states[i]) - 48);
      inc(run);
      if run > k then dec(cost, ord(states[i - k]) - 48);
      if (run >= k) and (cost < best) then begin best := cost; answer := i - k + 1 end;
    end;
    writeln(answer);
    dec(cases);
    if cases > 0 then writeln;
  end;
end.
