*** Settings ***
Documentation       Copy this to where 'lcdsim renode' wrote its files, and give it to renode-test.

Resource            lcdsim.resource


*** Variables ***
${KERNEL}       127.0.0.1:50051


*** Test Cases ***
Should Greet Within The Datasheet
    Start LCD Machine    ${KERNEL}
    Wait For LCD Text    4-bit bus with busy flag
    LCD Should Have No Errors
    LCD Run Should Pass

Should Show Nothing While The Chip Powers Up
    Start LCD Machine    ${KERNEL}
    Run LCD Machine For    0.005
    Run Keyword And Expect Error    *did not appear*    Wait For LCD Text    "lcdsim"    timeout=0.005
    Run Keyword And Expect Error    *FAIL*    LCD Run Should Pass
