function optigrade_send(verb, body, texts)
  % Sends a message. Its body is a value, or else that value's numbers and texts.
  global optigrade optigrade_spent optigrade_logged
  if nargin < 3
    [body, texts] = optigrade_write({body}, 0);
  end
  numbers = [4, 1, verb, 1, optigrade_spent, 6, numel(optigrade_logged), optigrade_logged{:}, body];
  optigrade_logged = {};
  count = numel(numbers);
  bytes = typecast(uint32(8 * count + 8 + numel(texts)), 'uint8');
  % What has been printed belongs to this call, and must not land inside the frame.
  fflush(1);
  fwrite(optigrade.output, ...
         [optigrade.token, bytes(4:-1:1), typecast([count, numbers], 'uint8'), uint8(texts)]);
  fflush(optigrade.output);
end
