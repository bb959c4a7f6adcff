package check

// An answer is what a function of [Once] gave, under that function's key.
type answer struct {
	key   *int
	value any
}

// Once returns a function that computes its answer once in each pass.
func Once[T any](compute func(*Pass) T) func(*Pass) T {
	key := new(int)
	return func(p *Pass) T {
		for _, known := range p.answers {
			if known.key == key {
				return known.value.(T)
			}
		}
		value := compute(p)
		p.answers = append(p.answers, answer{key, value})
		return value
	}
}

// OncePer is [Once] for an answer that depends on a key.
func OncePer[K comparable, T any](compute func(*Pass, K) T) func(*Pass, K) T {
	answers := Once(func(*Pass) map[K]T { return map[K]T{} })
	return func(p *Pass, key K) T {
		value, known := answers(p)[key]
		if !known {
			value = compute(p, key)
			answers(p)[key] = value
		}
		return value
	}
}
