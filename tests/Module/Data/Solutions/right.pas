var states: array[1..100000] of char;
    cases, n, k, i, answer, best, cost, run: integer;
begin
  read(cases); // marker
  while cases > 0 do begin
    readln(n, k);
    answer := 0; best := maxint; cost := 0; run := 0;
    for i := 1 to n do begin
      repeat read(states[i]) until (states[i] > ' ') or eof;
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
