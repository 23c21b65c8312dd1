*** Settings ***
Documentation       Keywords for renode-test. Import this file where 'lcdsim renode' wrote it.
...                 A display is lcdsim_ followed by the chip's name. Times are in virtual seconds.


*** Keywords ***
Start LCD Machine
    [Documentation]    Creates the board's machine and connects it to a running 'lcdsim serve'.
    [Arguments]    ${kernel}=127.0.0.1:50051
    ${address}=    Quote For Monitor    ${kernel}
    ${script}=    Quote For Monitor    ${CURDIR}/lcdsim.resc
    Execute Command    $kernel=${address}
    Execute Command    include ${script}

Run LCD Machine For
    [Documentation]    Runs the emulation, and fails if the kernel is lost.
    [Arguments]    ${seconds}
    Execute Command    lcdsim RunFor "${seconds}"

Wait For LCD Text
    [Documentation]    Runs the emulation until a line of a character display holds the text.
    [Arguments]    ${text}    ${display}=lcdsim_lcd    ${timeout}=1
    ${quoted}=    Quote For Monitor    ${text}
    Execute Command    ${display} WaitForText ${quoted} "${timeout}"

LCD Should Have No Errors
    [Documentation]    Fails on any error-level finding so far. The run goes on.
    Execute Command    lcdsim AssertNoErrors

LCD Run Should Pass
    [Documentation]    Ends the run, and fails unless it is clean and meets the board's expectations.
    Execute Command    lcdsim AssertPassed

Quote For Monitor
    [Arguments]    ${text}
    ${quoted}=    Evaluate    chr(34) + $text.replace(chr(92), chr(92) * 2).replace(chr(34), chr(92) + chr(34)) + chr(34)
    RETURN    ${quoted}
