package locale

import "os"

// System is the user's language, or English if the product does not speak it.
func System() Language {
	for _, variable := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(variable); value != "" {
			if language, ok := Parse(value[:min(2, len(value))]); ok {
				return language
			}
			return English
		}
	}
	return desktopLanguage()
}
