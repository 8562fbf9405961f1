# Completion for coordsim. In ~/.config/fish/config.fish: coordsim completion fish | source
function __coordsim_suggests
    set -l line (commandline --current-process --cut-at-cursor)
    set -g __coordsim_found (coordsim completion fish --line "$line" 2>/dev/null)
    set -q __coordsim_found[1]
end
complete --command coordsim --condition __coordsim_suggests --no-files --arguments '$__coordsim_found'
