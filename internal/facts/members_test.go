package facts

import "testing"

func TestEveryDOMMemberIsFound(t *testing.T) {
	for _, name := range domMembers {
		if !IsDOMMember(name) {
			t.Errorf("%s is out of order", name)
		}
	}
}
