package locale

import "syscall"

// Windows sets no LANG, so ask for the language of its own interface.
func desktopLanguage() Language {
	const primaryLanguage, ukrainian, russian = 0x3ff, 0x22, 0x19
	ask := syscall.NewLazyDLL("kernel32.dll").NewProc("GetUserDefaultUILanguage")
	if ask.Find() != nil {
		return English
	}
	switch id, _, _ := ask.Call(); id & primaryLanguage {
	case ukrainian:
		return Ukrainian
	case russian:
		return Russian
	}
	return English
}
