package cli

import "sync"

// A sequence runs functions one at a time in a fixed order, whichever order they arrive in.
// Whoever fills the gap runs them, which is cheaper than waking a goroutine for each.
type sequence struct {
	mutex   sync.Mutex
	waiting []*func()
}

// reserve takes the next place, and returns the function that fills it.
func (s *sequence) reserve() (deliver func(func())) {
	place := new(func())
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.waiting = append(s.waiting, place)
	return func(step func()) {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		for *place = step; len(s.waiting) > 0 && *s.waiting[0] != nil; s.waiting = s.waiting[1:] {
			(*s.waiting[0])()
			s.waiting[0] = nil
		}
	}
}
