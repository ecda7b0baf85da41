function optigrade_fault(problem)
  % Tells the grader what an error means, and where in the student's code it came from.
  global optigrade
  frames = optigrade_frames(problem.stack);
  id = problem.identifier;
  message = __u8_validate__(problem.message(1:min(end, 2000)));
  cause = 'EXCEPTION';
  detail = '';
  if strncmp(id, 'optigrade:fault:', 16)
    cause = id(17:end);
    detail = message(2:end);
  elseif strcmp(id, 'optigrade:notImplemented')
    cause = 'BLANK';
  elseif any(regexp(message, '^max_(recursion|stack)_depth exceeded'))
    cause = 'RECURSION';
    frames = distinct(frames);
  elseif strncmp(message, 'out of memory', 13)
    cause = 'MEMORY';
  elseif isempty(frames) && any(regexp(message, 'undefined|^value on the right hand side'))
    % The function has returned, without setting an output.
    optigrade_send(0, [6, 2, 0, 6, 0], '');
    return
  else
    [cause, detail, frames] = explain(message, frames, [{problem.stack.file}, {''}]{1});
  end
  optigrade_send(1, {cause, detail, frames(1:min(end, 8)), {}});
end

function [cause, detail, frames] = explain(message, frames, file)
  global optigrade
  broken = regexp(message, '^parse error.*? near line (\d+) of file ([^\n]*)\s*([^\n]*)', 'tokens', 'once');
  if ~isempty(broken)
    place = optigrade_frames(struct('file', broken{2}, 'name', '', 'line', str2double(broken{1})));
    if ~isempty(place)
      frames = [place, frames];
      message = sprintf('parse error in %s: %s', place{1}{1}, broken{3});
    end
  end
  unset = regexp(message, '^''(\w+)'' undefined near line (\d+)', 'tokens', 'once');
  if ~isempty(unset) && ~isempty(frames) && is_output(unset{1}, file, str2double(unset{2}))
    frames{1}{3} = str2double(unset{2});
    message = ['output never set: ', unset{1}];
  end
  if ~isempty(frames) && any(regexp(message, '^operator \*: nonconformant|^for x\^y, only square'))
    optigrade.misfits = [optigrade.misfits(1:min(end, 7)), frames(1)];
  end
  % The scratch folder's name would make two runs differ.
  message = regexprep(message, [regexptranslate('escape', optigrade.home), '\S*[/\\]'], '');
  message = regexprep(message, 'with \.$', 'with a dot');
  message = regexprep(message, {'^(optigrade_\w+|@<anonymous>): ', '\s+', '[. ]+$'}, {'', ' ', ''});
  for explanation = optigrade.explanations
    [pattern, sentence] = explanation{1}{:};
    parts = regexp(message, pattern, 'tokens', 'once');
    if ~isempty(parts)
      cause = 'UNUSABLE';
      detail = strrep(sentence, '$1', parts{1});
      return
    end
  end
  cause = 'EXCEPTION';
  detail = ['an error: ', message];
end

function yes = is_output(name, file, line)
  % Octave places an output that was never set on the function's first line.
  global optigrade
  yes = any(strcmp(file, optigrade.written));
  if yes
    lines = ostrsplit(fileread(file), "\n");
    yes = any(regexp(lines{min(line, end)}, ['^\s*function\>[^=]*\<', name, '\>[^=]*='], 'once'));
  end
end

function frames = distinct(frames)
  keys = cellfun(@(frame) sprintf('%s %s %d', frame{:}), frames, 'UniformOutput', false);
  [~, first] = unique(keys, 'first');
  frames = frames(sort(first));
end
