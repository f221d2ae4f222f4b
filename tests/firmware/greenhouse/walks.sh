# shellcheck shell=bash disable=SC2034 # its users read the arrays
# Three walks that pass through every screen of the greenhouse, with the knob alone. Each starts at
# power-on, and each part ends on another picture. The tank runs dry after 25 seconds.

first_walk=(
    'select wait:200'                    # the splash screen gives way to the climate
    'cw'                                 # the trend
    'cw'                                 # the zones
    'select'                             # the menu
    'cw*2 select cw'                     # the schedule
    'select'                             # a slot
    'select select cw*3'                 # its start
    'select cw*2 select cw select'       # its days
    'select:800*3 cw select wait:3400'   # the flush
    'select'                             # cancelled
    'select cw select cw*4'              # the log
)

second_walk=(
    'select select ccw*2 select cw*2'    # the help
    'select ccw*2 select cw*2 select cw' # the calibration, during an edit
    'select:800*2 ccw select select cw'  # the network, with its hidden row
    'select select*3 cw'                 # the address
    'select select:800 ccw select select' # the frost guard
    'select:800 ccw select cw'           # the clock
    'select select cw'                   # the date
)

third_walk=(
    'select select ccw*3 select ccw*4 select' # the lock is on
    'cw*2 select'                        # the question
    'ccw wait:24000'                     # the alarm over it
    'select wait:1000'                   # and the question as it was
    'select:800*3 select cw select'      # the PIN
    'select*3'                           # it is wrong
)
