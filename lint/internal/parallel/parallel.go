// Package parallel spreads work over the processors and keeps its order.
package parallel

import (
	"iter"
	"runtime"
	"sync"
	"sync/atomic"
)

// Map yields f of each input, in the order of the inputs. It works ahead of its
// consumer by a bounded amount, and has stopped when it returns.
func Map[In, Out any](inputs iter.Seq[In], f func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		workers := runtime.GOMAXPROCS(0)
		type job struct {
			input  In
			output chan Out
		}
		// Enough is queued that workers rarely sleep, which costs more than a small file.
		jobs, outputs := make(chan job, 32*workers), make(chan chan Out, 32*workers)
		var stopped atomic.Bool
		var running sync.WaitGroup
		defer running.Wait()
		running.Go(func() {
			defer close(outputs)
			defer close(jobs)
			for input := range inputs {
				if stopped.Load() {
					return
				}
				next := job{input, make(chan Out, 1)}
				outputs <- next.output
				jobs <- next
			}
		})
		for range workers {
			running.Go(func() {
				for next := range jobs {
					if !stopped.Load() {
						next.output <- f(next.input)
					}
					close(next.output)
				}
			})
		}
		defer func() {
			stopped.Store(true)
			for output := range outputs {
				<-output
			}
		}()
		for output := range outputs {
			if !yield(<-output) {
				return
			}
		}
	}
}

// Ahead runs jobs on another processor while its caller finds more. The jobs must
// be ones that may also be left undone.
type Ahead struct {
	batch   []func()
	batches chan []func()
	stopped atomic.Bool
	running sync.WaitGroup
}

// Add offers a job. Jobs are handed over in batches, since waking a processor
// costs more than a small one.
func (a *Ahead) Add(job func()) {
	const batchSize, queued = 8, 256
	if a.batch = append(a.batch, job); len(a.batch) < batchSize || runtime.GOMAXPROCS(0) == 1 {
		return
	}
	if a.batches == nil {
		a.batches = make(chan []func(), queued)
		a.running.Go(a.work)
	}
	select {
	case a.batches <- a.batch:
	default:
	}
	a.batch = nil
}

func (a *Ahead) work() {
	for batch := range a.batches {
		for _, job := range batch {
			if !a.stopped.Load() {
				job()
			}
		}
	}
}

// Stop drops the jobs that have not started, and waits for the one that has.
func (a *Ahead) Stop() {
	if a.stopped.Store(true); a.batches != nil {
		close(a.batches)
		a.running.Wait()
	}
}
