# Shows why Isotherm cannot start, to a user who started it from the desktop and so sees no terminal.

if [ "$(uname)" = Darwin ]; then
  osascript -e 'on run argv' -e 'display alert "Isotherm" message (item 1 of argv)' -e 'end run' "$1"
elif command -v zenity >/dev/null; then
  zenity --error --no-markup --title=Isotherm "--text=$1"
elif command -v kdialog >/dev/null; then
  kdialog --title Isotherm --error "$1"
else
  xmessage -center "$1" || notify-send Isotherm "$1"
fi
