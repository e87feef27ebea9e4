//go:build !windows

package locale

func desktopLanguage() Language { return English }
