function optigrade_log(entry)
  % Keeps the numbers of a point and its value for the next message, if the call has room for them.
  global optigrade_room optigrade_logged
  if optigrade_room > 0
    optigrade_room -= 1;
    optigrade_logged = [optigrade_logged, {full(double(entry))}];
  end
end
