% Takes over the grader's two pipes, and serves it until one of them closes.
% What every message or evaluation uses has a global of its own, which is quicker than a field.
global optigrade optigrade_spent optigrade_logged optigrade_formulas optigrade_structs
crash_dumps_octave_core(false);
% Quiet warnings are not printed, but student code can still ask lastwarn about them.
warning('on', 'quiet');
warning('off', 'backtrace');
__mfile_encoding__('utf-8');
more('off');
% For a function that only MATLAB has, Octave would start makeinfo to word its message.
missing_function_hook('');
addpath(fileparts(mfilename('fullpath')), fullfile(fileparts(mfilename('fullpath')), 'replaced'));

% Sources are written to the scratch folder. If it cannot take them, that is no student's fault.
optigrade.home = fullfile(pwd(), 'optigrade');
[made, reason] = mkdir(optigrade.home);
if ~made
  error('Octave needs a scratch folder, and so bubblewrap 0.7 or newer: %s', reason);
end

% The pipes move away from the streams that student code reads, and that evalc captures.
nowhere = merge(ispc(), 'NUL', '/dev/null');
optigrade.input = fopen(nowhere, 'rb');
optigrade.output = fopen(nowhere, 'wb');
dup2(stdin, optigrade.input);
dup2(stdout, optigrade.output);
dup2(fopen(nowhere, 'rb'), stdin);
optigrade.token = fread(optigrade.input, [1, 16], 'uint8=>uint8');

optigrade.warnings = warning();
optigrade.folders = {};
optigrade.installed = 0;
optigrade.depth = 0;
optigrade.handed = {};
optigrade_spent = 0;
optigrade_logged = {};
optigrade_formulas = {};
optigrade_structs = {};

fwrite(optigrade.output, [optigrade.token, 0, 0, 0, 0]);
fflush(optigrade.output);
optigrade_serve();
